// Right, with habits that a judge allows: freopen behind ONLINE_JUDGE, 20 MB of local arrays,
// a gigabyte that is never touched, and recursion a million calls deep.
#include <algorithm>
#include <cstdio>
#include <deque>

const int MOST = 1000001;
int n, m, k, p, c;
char spare[1 << 30];

// The least total detour with a refill after `seat`, as in examples/textbook.rs.
void fill(int seat, const int* opened, const int* emptied, long long* best, std::deque<int>& from) {
    if (seat == 0) return;
    fill(seat - 1, opened, emptied, best, from);
    while (!from.empty() && best[from.back()] >= best[seat - 1]) from.pop_back();
    from.push_back(seat - 1);
    while (opened[seat] - emptied[from.front()] > m) from.pop_front();
    int one_way = c == 1 ? n - seat : c == 2 ? seat : std::min(seat, n - seat);
    best[seat] = best[from.front()] + (seat < n ? 2 * one_way : 0);
}

int main() {
#ifndef ONLINE_JUDGE
    if (!freopen("input.txt", "r", stdin)) return 1;
#endif
    int opened[MOST], emptied[MOST], poured[MOST];
    long long best[MOST];
    if (scanf("%d %d %d %d %d", &n, &m, &k, &p, &c) != 5) return 1;
    std::fill_n(poured, k + 1, 0);
    opened[0] = emptied[0] = best[0] = 0;
    for (int seat = 1, drink; seat <= n && scanf("%d", &drink) == 1; seat++) {
        opened[seat] = opened[seat - 1] + (poured[drink] % p == 0);
        emptied[seat] = emptied[seat - 1] + (++poured[drink] % p == 0);
    }
    std::deque<int> from;
    fill(n, opened, emptied, best, from);
    printf("%lld\n", n + 1 + best[n]);
}
