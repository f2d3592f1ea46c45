-- 2.4: bracketed and line-end comments.
comments:
MODULE
   DCL/**/n/* a comment is a delimiter */INT := 5;
   /* It may span lines,
      hold "quotes", ' <> -- and wide characters such as € and 語,
      /* and it does not nest. */
   n := n --1
      + 1; -- and /* opens nothing here
   WRITETEXT (stdout, "%C %C%/", n, "/* not -- a comment */");
   n := /***/ 2 */* a star, then a comment */ 3;
   --! n := 1 /* outer /* inner */ still outer */; -- the first closing bracket ends a comment
   --! n := 1/**/2; -- a comment separates lexical elements
   WRITETEXT (stdout, "%C%/", n);
   --! n := 1; /* open -- a bracketed comment must end
END comments;
-- A comment may end the file.
