#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum { SIZE = 5000 };
struct word { uint32_t length; char text[16]; };
static char source[SIZE];
static struct word keywords[6] = {{2, "AB"}, {3, "BAD"}, {3, "CAB"}, {3, "DAD"}, {1, "A"}, {4, "ABBA"}};

static int classify(const struct word *w) {
    for (int k = 0; k < 6; k++)
        if (w->length == keywords[k].length && memcmp(w->text, keywords[k].text, w->length) == 0)
            return k + 1;
    return 0;
}

static int scan(void) {
    struct word current = {0};
    int score = 0;
    for (int i = 0; i < SIZE; i++) {
        char c = source[i];
        if (c >= 'a' && c <= 'z') c -= 32;
        if (c != ' ' && current.length < 16) {
            current.text[current.length++] = c;
        } else {
            score += classify(&current) + current.length;
            current.length = 0;
        }
    }
    return score;
}

int main(void) {
    int seed = 1, total = 0;
    const char *letters = "abcdABCD  ";
    for (int i = 0; i < SIZE; i++) {
        seed = (seed * 1103 + 12345) % 1000003;
        source[i] = letters[seed % 10];
    }
    for (int pass = 1; pass <= 40000; pass++) {
        memcpy(source + pass % (SIZE - 8), letters + pass % 7, 4);
        total = (total + scan()) % 1000003;
    }
    printf("%d\n", total);
}
