//! A checked CHILL program: modes, constants and the typed tree.
