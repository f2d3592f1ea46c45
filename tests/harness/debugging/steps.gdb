break -qualified main
continue
#> main () at steps.ch:4

break steps.ch:38
continue
#> main () at steps.ch:38
#> total := area (origin, 2);
print origin
#> = {x = 3, y = 4}$

# Two modules have a variable of this name.
print calls
#> = 100$
print 'geometry!calls'
#> = 0$

step
#> area (corner=..., scale=2) at steps.ch:8
backtrace
#> area (corner=..., scale=2) at steps.ch:8
#> in main () at steps.ch:38$
next
#> product := corner.x * corner.y;
print calls
#> = 1$
next
info locals
#> product = 12
finish
#> Value returned
#> = 24$
next
#> total + := counter (5);

# A nested procedure sees the variables that it shares with the one around it.
break add
ignore $bpnum 1
continue
backtrace
#> add (amount=2) at steps.ch:16
#> in counter (limit=5) at steps.ch:22
#> in main () at steps.ch:39$
print sum
#> = 1$
up
print i
#> = 2$
delete

break steps.ch:20
continue
print i
#> = 3$
set variable sum = 50
next
#> END counter;
print RESULT
#> = 50$
next
#> main () at steps.ch:40
print total
#> = 74$
delete

# The caller is found from every instruction of a prologue and an epilogue.
break *area
continue
stepi
backtrace
#> in painter (size=7) at steps.ch:35
stepi
backtrace
#> in painter (size=7) at steps.ch:35
next
print corner
#> = {x = 5, y = 6}$
backtrace
#> area (corner=..., scale=7) at steps.ch:8
#> in painter (size=7) at steps.ch:35
#> in chill_process ()$
advance 11
stepi
backtrace
#> painter (size=7) at steps.ch:35
stepi
backtrace
#> painter (size=7) at steps.ch:35
stepi
backtrace
#> painter (size=7) at steps.ch:35
stepi
backtrace
#> painter (size=7) at steps.ch:35
stepi
backtrace
#> painter (size=7) at steps.ch:35
stepi
backtrace
#> painter (size=7) at steps.ch:35
delete

break chill_unhandled
continue
backtrace
#> in main () at steps.ch:42$
