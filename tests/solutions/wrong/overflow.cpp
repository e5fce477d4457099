// Wrong: the method of examples/textbook.rs, with every sum in an int.
#include <algorithm>
#include <cstdio>
#include <deque>
#include <vector>

int main() {
#ifndef ONLINE_JUDGE
    if (!freopen("input.txt", "r", stdin)) return 1;
#endif
    int n, m, k, p, c;
    if (scanf("%d %d %d %d %d", &n, &m, &k, &p, &c) != 5) return 1;
    std::vector<int> poured(k + 1);
    std::deque<std::pair<int, int>> queue{{0, 0}};
    int opened = 0, emptied = 0;
    for (int seat = 1, drink; seat <= n && scanf("%d", &drink) == 1; seat++) {
        opened += poured[drink] % p == 0;
        emptied += ++poured[drink] % p == 0;
        while (opened - queue.front().first > m) queue.pop_front();
        int one_way = c == 1 ? n - seat : c == 2 ? seat : std::min(seat, n - seat);
        int total = queue.front().second + 2 * one_way;
        while (!queue.empty() && queue.back().second >= total) queue.pop_back();
        queue.push_back({emptied, total});
    }
    printf("%d\n", n + 1 + queue.front().second);
}
