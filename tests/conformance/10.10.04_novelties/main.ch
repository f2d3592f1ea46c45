-- 10.10.4, 3.2.3: each newmode of a spec stands for one real newmode, and no two stand for the same.
line: SPEC MODULE
   GRANT span, reach, pause;
   NEWMODE metres = INT, ticks = INT, other = INT;
   DCL span, reach metres, pause ticks;
   --!~ DCL span, reach, pause metres; -- one quasi novelty for two real ones
   --!~ DCL span metres, reach other, pause ticks; -- two quasi novelties for one real one
   --!~ DCL span, reach metres, pause INT; -- no novelty for a real one
END line;
line: REMOTE "line.ch";

user: MODULE
   SEIZE span, reach, pause;
   span + := reach;
   --! span := pause; -- the novelties differ for users too
   WRITETEXT (stdout, "%C %C%/", span, pause);
END user;
