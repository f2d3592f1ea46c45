break modes.ch:28
continue
print seen
#> = 50$
backtrace
#> many (a=1, b=2, c=3, d=4, e=5, f=6, g=7, h=8, i=9, j=10)
up
print element
#> = 10$
print big[100]
#> = 1$
print huge[300000]
#> = 2$
print part
#> = {1, 2, 3}$
print part[3]
#> = 3$
print phrase
#> = "to be"$
print cell
#> = 2$
print answer
#> = 3$
print small
#> = -5$
print wide
#> = 18446744073709551615$
print digit
#> = 7$
whatis digit
#> RANGE (0:9)
print ratio
#> = 2.5$
print half
#> = 0.5$
print flag
#> = true$
print letter
#> = 113 'q'$
print tint
#> = blue$
print now
#> = dead$
print warm
#> = {red = true, green = false, blue = true}$
print word
#> = "hello"$
print name
#> = {length = 2, data = "ab\000"}$
print broad
#> = u"ok"$
print bits
#> = {[0] = true, [1] = true, [2] = false}$
print table
#> = {10, 20, 30}$
print table[-1]
#> = 10$
print grid[2][5]
#> = 3$
print crumbs
#> = {red = 3, green = 0, blue = 2}$
print shapes[1].radius
#> = 9$
print shapes[2].h
#> = 3$
print pair
#> = {first = {tint = blue}, last = 8}$
print either.high
#> = 2$
print device
#> = {ready = true, tint = blue, level = 7, offset = -3, year = 2014, top = 200 '\310'}$
print *head.next
#> = {key = 2, next = 0x0}$
print *span.address@span.length
#> = {1, 2}$
print delay_of
#> = 2000$
print action
#> <many>
print twin
#> = 20$
