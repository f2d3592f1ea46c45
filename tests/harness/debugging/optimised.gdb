break optimised.ch:5
continue
backtrace
#> note (
#> spin (
#> at optimised.ch:11
#> descend (
#> at optimised.ch:21
#> descend (depth=1,
#> descend (depth=2,
#> worker (
#> at optimised.ch:30
#> in chill_process ()$
print limit
#> = 20$
print amount
#> = 1$ || = <optimized out>$
frame 3
print marks[20]
#> = 20$
print width
#> = 6$ || = <optimized out>$
up
print marks[20]
#> = 40$
print label
#> = "down"$ || = <optimized out>$
delete

# The loop may keep this variable in a register, and the memory is then behind.
watch log[3]
continue
print ticks
#> = 0$ || = <optimized out>$
continue
#> New value = 7
print ticks
#> = 6$ || = <optimized out>$
