//! The rows of clause 7 in the table of services.

/// Calls `$callback` with the given rows and those of input and output; see
/// [`with_services`](crate::with_services). Types of this crate are written `$crate::io::Name`.
///
/// An `index` is counted from the lower bound of the index mode. It is 0 where there is none, and
/// [`NO_SUCH_INDEX`](crate::io::NO_SUCH_INDEX) if it lies outside the mode. A `name` is `length`
/// narrow characters. A text location may stand for its own access.
#[doc(hidden)]
#[macro_export]
macro_rules! with_io_services {
    ($callback:ident $($rows:tt)*) => {
        $callback! {
            $($rows)*

            /// ASSOCIATE (7.4.2).
            Associate: Plain fn associate(
                association: *mut $crate::io::Association, name: *const u8, length: u64,
            ) -> Status;
            /// ISASSOCIATED (7.4.2).
            IsAssociated: Plain fn is_associated(
                association: *const $crate::io::Association,
            ) -> u64;
            /// DISSOCIATE (7.4.3).
            Dissociate: Plain fn dissociate(association: *mut $crate::io::Association) -> Status;
            /// Ends the lifetime of an association location, leaving it empty.
            AssociationRelease: Plain fn association_release(
                association: *mut $crate::io::Association,
            );
            /// Stores an attribute (7.4.4).
            AssociationAttribute: Plain fn association_attribute(
                association: *const $crate::io::Association, attribute: $crate::io::Attribute,
                value: *mut u64,
            ) -> Status;
            /// CREATE (7.4.5).
            CreateFile: Plain fn create_file(association: *const $crate::io::Association) -> Status;
            /// DELETE (7.4.5).
            DeleteFile: Plain fn delete_file(association: *const $crate::io::Association) -> Status;
            /// MODIFY (7.4.5), which renames.
            ModifyFile: Plain fn modify_file(
                association: *const $crate::io::Association, name: *const u8, length: u64,
            ) -> Status;

            /// CONNECT (7.4.6), with a value of USAGE and one of WHERE.
            Connect: Plain fn connect(
                access: *mut $crate::io::Access, association: *const $crate::io::Association,
                mode: *const $crate::io::RecordMode, usage: u64, position: u64, index: u64,
            ) -> Status;
            /// DISCONNECT (7.4.7).
            Disconnect: Plain fn disconnect(access: *const $crate::io::Access) -> Status;
            /// Ends the lifetime of an access or text location.
            AccessRelease: Plain fn access_release(access: *const $crate::io::Access);
            /// GETASSOCIATION (7.4.8).
            GetAssociation: Plain fn get_association(
                access: *const $crate::io::Access,
            ) -> *const $crate::io::Association;
            /// Stores the result of GETUSAGE (7.4.8).
            GetUsage: Plain fn get_usage(
                access: *const $crate::io::Access, usage: *mut u64,
            ) -> Status;
            /// Stores the result of OUTOFFILE (7.4.8).
            OutOfFile: Plain fn out_of_file(
                access: *const $crate::io::Access, value: *mut u64,
            ) -> Status;
            /// READRECORD (7.4.9). `store` may be null. Fails with RANGEFAIL unless the record has
            /// `extent` elements or that is `RecordRead::ANY_EXTENT`.
            ReadRecord: Plain fn read_record(
                access: *const $crate::io::Access, mode: *const $crate::io::RecordMode, index: u64,
                store: *mut u8, extent: u64, result: *mut $crate::io::RecordRead,
            ) -> Status;
            /// WRITERECORD (7.4.9). Fails with RANGEFAIL if the mode does not allow the extent.
            WriteRecord: Plain fn write_record(
                access: *const $crate::io::Access, mode: *const $crate::io::RecordMode, index: u64,
                value: *const u8, extent: u64,
            ) -> Status;

            /// WRITETEXT (7.5.3) with a constant format. The call's `TextKind` says what `text`
            /// and `length` are.
            WriteText: Plain fn write_text(
                call: *const $crate::io::TextCall, text: *mut u8, length: u64, index: u64,
                arguments: *const $crate::io::Argument,
            ) -> Status;
            /// WRITETEXT with a format that comes before the io list in `arguments`.
            WriteTextInterpreted: Plain fn write_text_interpreted(
                call: *const $crate::io::TextCall, text: *mut u8, length: u64, index: u64,
                arguments: *const $crate::io::Argument,
            ) -> Status;
            /// READTEXT, like `write_text`.
            ReadText: Plain fn read_text(
                call: *const $crate::io::TextCall, text: *mut u8, length: u64, index: u64,
                arguments: *const $crate::io::Argument,
            ) -> Status;
            /// READTEXT, like `write_text_interpreted`.
            ReadTextInterpreted: Plain fn read_text_interpreted(
                call: *const $crate::io::TextCall, text: *mut u8, length: u64, index: u64,
                arguments: *const $crate::io::Argument,
            ) -> Status;
            /// SETTEXTINDEX (7.5.8), on a location of this text length.
            SetTextIndex: Plain fn set_text_index(
                text: *mut $crate::io::Text, length: u64, wide: u64, actual_index: u64,
            ) -> Status;
        }
    };
}
