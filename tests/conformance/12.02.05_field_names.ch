-- 12.2.5: field names are found through the structure's mode, unless its module forbids them.
bank: MODULE
   GRANT account FORBID (balance), key FORBID ALL, open, balance_of, master;
   NEWMODE account = STRUCT (owner CHAR, balance INT), key = STRUCT (code INT);
   SYN master key = [.code: 42];

   open: PROC (owner CHAR) RETURNS (account);
      RETURN [.owner: owner, .balance: master.code];
   END open;

   MODULE
      SEIZE account;
      GRANT balance_of;
      balance_of: PROC (which account) RETURNS (INT);
         RETURN which.balance;
      END balance_of;
   END;
END bank;

field_names:
MODULE
   SEIZE account, key, open, balance_of, master;
   SYNMODE same = account;
   DCL mine account := open ('a'), copy same, spare key := master, balance INT := 1;
   DCL other STRUCT (balance, INT INT) := [2, 3];

   mine.owner := 'b';
   --! mine.balance := 0; -- the field is forbidden
   --! balance := open ('c').balance; -- also in a value
   --! balance := copy.balance; -- also through a synmode
   --! balance := spare.code; -- ALL forbids every field
   --! mine := [.owner: 'c', .balance: 0]; -- a labelled tuple names the field
   --! mine := ['c', 0]; -- an unlabelled tuple sets it too
   --! DO WITH spare; code := 0; OD; -- WITH brings in only visible fields
   --! balance := mine.code; -- the field belongs to another mode
   --! owner := 'c'; -- a field name does not stand alone
   copy := mine;
   WRITETEXT (stdout, "whole values pass: %C %C %C%/",
              copy.owner, balance_of (copy), spare = master);
   DO WITH mine;
      WRITETEXT (stdout, "a forbidden field hides nothing: %C %C%/", owner, balance);
   OD;
   WRITETEXT (stdout, "fields clash with no other name: %C %C%/", other.balance, other.INT);
END field_names;
