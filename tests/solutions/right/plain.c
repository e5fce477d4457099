// Right: the method of examples/textbook.rs. It needs the maths library, and C's rules for void*.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

struct refill {
    int emptied;
    long long total;
};

int main(void) {
    int n, m, k, p, c;
    if (scanf("%d %d %d %d %d", &n, &m, &k, &p, &c) != 5) return 1;
    int* poured = calloc(k + 1, sizeof *poured);
    struct refill* first = calloc(n + 1, sizeof *first);
    struct refill* last = first;
    int opened = 0, emptied = 0;
    for (int seat = 1, drink; seat <= n && scanf("%d", &drink) == 1; seat++) {
        opened += poured[drink] % p == 0;
        emptied += fmod(++poured[drink], p) == 0;
        while (opened - first->emptied > m) first++;
        int at_the_rear = c == 1 || (c == 3 && 2 * seat > n);
        struct refill next = {emptied, first->total + 2 * (at_the_rear ? n - seat : seat)};
        while (last > first && last->total >= next.total) last--;
        *++last = next;
    }
    printf("%lld\n", n + 1 + first->total);
}
