#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

struct node { struct node *next[10]; int route; };
static struct node *root;
static int seed = 1;

static int next_random(void) { return seed = (seed * 1103 + 12345) % 1000003; }

static struct node *fresh(void) { return calloc(1, sizeof(struct node)); }

static void insert(int rest, int route) {
    struct node *here = root;
    for (; rest > 0; rest /= 10) {
        if (!here->next[rest % 10]) here->next[rest % 10] = fresh();
        here = here->next[rest % 10];
    }
    here->route = route;
}

static int longest_match(int rest) {
    int best = 0;
    for (struct node *here = root; here; rest /= 10) {
        if (here->route != 0) best = here->route;
        here = here->next[rest % 10];
    }
    return best;
}

static int weigh(const struct node *tree) {
    int sum = tree->route;
    for (int digit = 0; digit < 10; digit++)
        if (tree->next[digit]) sum += weigh(tree->next[digit]);
    return sum;
}

int main(void) {
    int total = 0;
    root = fresh();
    for (int i = 1; i <= 3000; i++) insert(next_random() % 20000, 1 + i % 50);
    for (int pass = 1; pass <= 3000; pass++) {
        for (int i = 1; i <= 10000; i++) total += longest_match(next_random());
        total = (total + weigh(root)) % 1000003;
    }
    printf("%d\n", total);
}
