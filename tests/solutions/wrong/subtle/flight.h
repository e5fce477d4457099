// The part that the subtly wrong solutions get right.
#include <algorithm>
#include <cstdlib>
#include <deque>
#include <iostream>
#include <vector>

struct Flight {
    int n, m, k, p, c;
    std::vector<int> orders;    // From seat 1.
    std::vector<int> earliest;  // The earliest refill that reaches each seat.

    explicit Flight(std::istream& input = std::cin) {
        std::ios::sync_with_stdio(false);
        input >> n >> m >> k >> p >> c;
        orders.resize(n + 1);
        earliest.resize(n + 1);
        std::vector<int> poured(k + 1), emptied(n + 1);
        for (int seat = 1, opened = 0, from = 0; seat <= n; seat++) {
            if (!(input >> orders[seat])) std::abort();
            int& servings = poured[orders[seat]];
            opened += servings % p == 0;
            emptied[seat] = emptied[seat - 1] + (++servings % p == 0);
            while (opened - emptied[from] > m) from++;
            earliest[seat] = from;
        }
    }

    long long detour(int seat) const {
        if (seat == n) return 0;
        return 2LL * (c == 1 ? n - seat : c == 2 ? seat : std::min(seat, n - seat));
    }

    // The method of examples/textbook.rs.
    long long distance() const {
        std::vector<long long> best(n + 1);
        std::deque<int> from{0};
        for (int seat = 1; seat <= n; seat++) {
            while (from.front() < earliest[seat]) from.pop_front();
            best[seat] = best[from.front()] + detour(seat);
            while (!from.empty() && best[from.back()] >= best[seat]) from.pop_back();
            from.push_back(seat);
        }
        return n + 1 + best[n];
    }
};
