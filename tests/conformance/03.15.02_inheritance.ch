-- 3.15.2: derived, abstract and final module modes.
inheritance:
MODULE
   SYNMODE tariff = MODULE SPEC ABSTRACT
      GRANT rate, price, fee;
      DCL base_fee INT := 5;
      rate: PROC () RETURNS (INT) INCOMPLETE END rate;
      fee: PROC () RETURNS (INT) END fee;
      price: PROC (minutes INT) RETURNS (INT) FINAL END price;
      audit: PROC () END audit;
   END tariff;
   SYNMODE tariff = MODULE BODY ABSTRACT
      fee: PROC () RETURNS (INT); RETURN base_fee; END fee;
      price: PROC (minutes INT) RETURNS (INT) FINAL; RETURN fee () + minutes * rate (); END price;
      audit: PROC (); END audit;
      --! audit: PROC (); END; rate: PROC () RETURNS (INT); RETURN 1; END; -- a definition of an incomplete procedure
   END tariff;

   SYNMODE day = MODULE SPEC BASED_ON tariff GRANT rate; rate: PROC () RETURNS (INT) END; END day;
   SYNMODE day = MODULE BODY BASED_ON tariff
      rate: PROC () RETURNS (INT); RETURN 10; END rate;
      --! rate: PROC () RETURNS (INT); RETURN tariff ! rate (); END rate; -- the base has no body to call
   END day;

   SYNMODE night = MODULE SPEC FINAL BASED_ON day
      GRANT rate, fee;
      rate: PROC () RETURNS (INT) REIMPLEMENT END rate;
      fee: PROC () RETURNS (INT) REIMPLEMENT FINAL END fee;
   END night;
   SYNMODE night = MODULE BODY FINAL BASED_ON day
      rate: PROC () RETURNS (INT) REIMPLEMENT; RETURN day ! rate () / 2; END rate;
      fee: PROC () RETURNS (INT) REIMPLEMENT FINAL; RETURN tariff ! fee () + base_fee + 1; END fee;
   END night;

   SYNMODE plain = STRUCT (n INT);
   SYNMODE guard = REGION SPEC END; SYNMODE guard = REGION BODY END;
   SYNMODE m = MODULE SPEC ABSTRACT BASED_ON tariff END; SYNMODE m = MODULE BODY ABSTRACT BASED_ON tariff END;
   --! SYNMODE m = MODULE SPEC BASED_ON tariff END; SYNMODE m = MODULE BODY BASED_ON tariff END; -- inherits an incomplete procedure, but is not ABSTRACT
   --! SYNMODE m = MODULE SPEC GRANT p; p: PROC () INCOMPLETE END; END; SYNMODE m = MODULE BODY END; -- has one, but is not ABSTRACT
   --! SYNMODE m = MODULE SPEC FINAL GRANT p; p: PROC () INCOMPLETE END; END; SYNMODE m = MODULE BODY FINAL END; -- final and incomplete
   --! SYNMODE m = MODULE SPEC ABSTRACT p: PROC () INCOMPLETE END; END; SYNMODE m = MODULE BODY ABSTRACT END; -- incomplete but not public
   --! SYNMODE m = MODULE SPEC BASED_ON day END; SYNMODE m = MODULE BODY END; -- the body omits the base
   --! SYNMODE m = MODULE SPEC BASED_ON day END; SYNMODE m = MODULE BODY BASED_ON tariff END; -- the body names another base
   --! SYNMODE m = MODULE SPEC BASED_ON night END; SYNMODE m = MODULE BODY BASED_ON night END; -- the base is final
   --! SYNMODE m = MODULE SPEC BASED_ON plain END; SYNMODE m = MODULE BODY BASED_ON plain END; -- the base is a structure
   --! SYNMODE m = MODULE SPEC BASED_ON guard END; SYNMODE m = MODULE BODY BASED_ON guard END; -- the base is a region mode
   --! SYNMODE m = MODULE SPEC BASED_ON m END; SYNMODE m = MODULE BODY BASED_ON m END; -- its own base
   --! SYNMODE m = MODULE SPEC BASED_ON day GRANT p; p: PROC () REIMPLEMENT END; END; SYNMODE m = MODULE BODY BASED_ON day p: PROC () REIMPLEMENT; END; END; -- nothing to reimplement
   --! SYNMODE m = MODULE SPEC BASED_ON day fee: PROC () RETURNS (INT) REIMPLEMENT END; END; SYNMODE m = MODULE BODY BASED_ON day fee: PROC () RETURNS (INT) REIMPLEMENT; RETURN 0; END; END; -- the reimplementation is not public
   --! SYNMODE m = MODULE SPEC BASED_ON day GRANT audit; audit: PROC () REIMPLEMENT END; END; SYNMODE m = MODULE BODY BASED_ON day audit: PROC () REIMPLEMENT; END; END; -- the original is not public
   --! SYNMODE m = MODULE SPEC BASED_ON day GRANT fee; fee: PROC () REIMPLEMENT END; END; SYNMODE m = MODULE BODY BASED_ON day fee: PROC () REIMPLEMENT; END; END; -- the results do not match
   --! SYNMODE m = MODULE SPEC BASED_ON day GRANT fee; fee: PROC () RETURNS (INT) END; END; SYNMODE m = MODULE BODY BASED_ON day fee: PROC () RETURNS (INT); RETURN 0; END; END; -- REIMPLEMENT is missing
   --! SYNMODE m = MODULE SPEC BASED_ON day GRANT price; price: PROC (INT) RETURNS (INT) REIMPLEMENT END; END; SYNMODE m = MODULE BODY BASED_ON day price: PROC (n INT) RETURNS (INT) REIMPLEMENT; RETURN 0; END; END; -- the procedure is final
   --! SYNMODE m = MODULE SPEC BASED_ON day GRANT fee; DCL fee INT; END; SYNMODE m = MODULE BODY BASED_ON day END; -- public components share one reach (10.1)

   DCL d day, n night, chosen REF tariff := ->n;
   --! DCL d tariff, n night, chosen REF tariff; -- a location of an abstract mode
   WRITETEXT (stdout, "%C %C %C%/", d.price (3), n.price (3), chosen->.price (1));
   --! chosen := ALLOCATE (tariff); -- an allocated one
   --! BEGIN SYNMODE a = ARRAY (1:2) tariff; END; -- an abstract element mode
   --! BEGIN SYNMODE s = STRUCT (t tariff); END; -- an abstract field mode
END inheritance;
