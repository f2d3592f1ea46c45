#include <stdint.h>
#include <stdio.h>
#include <stdbool.h>

enum { ROOM = 100 };
struct job { int due, source, amount; bool urgent; };
static struct ring { struct job items[ROOM]; int head, tail, count; } waiting;
static struct job heap[257];
static int used;

static void put(struct ring *q, struct job item) {
    q->items[q->tail] = item;
    q->tail = (q->tail + 1) % ROOM;
    q->count++;
}

static struct job take(struct ring *q) {
    struct job result = q->items[q->head];
    q->head = (q->head + 1) % ROOM;
    q->count--;
    return result;
}

static void push(struct job item) {
    int i = ++used;
    for (; i > 1 && heap[i / 2].due > item.due; i /= 2) heap[i] = heap[i / 2];
    heap[i] = item;
}

static struct job pop(void) {
    struct job last = heap[used--], result = heap[1];
    int i = 1;
    while (2 * i <= used) {
        int child = 2 * i;
        if (child < used && heap[child + 1].due < heap[child].due) child++;
        if (last.due <= heap[child].due) break;
        heap[i] = heap[child];
        i = child;
    }
    heap[i] = last;
    return result;
}

int main(void) {
    int seed = 1, total = 0;
    for (int time = 1; time <= 20000000; time++) {
        seed = (seed * 1103 + 12345) % 1000003;
        put(&waiting, (struct job){time + seed % 64, time % 16, seed % 100, seed % 8 == 0});
        if (waiting.count > 60) push(take(&waiting));
        if (used > 200) {
            struct job done = pop();
            total = (total + done.amount * done.source + done.urgent) % 1000003;
        }
    }
    printf("%d\n", total);
}
