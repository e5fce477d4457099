// Wrong: with both rooms, takes the cost to be convex in the last front refill. It scans the last
// few thousand choices, so it needs a cart with many free places at the middle.
#include "flight.h"

int main() {
    Flight flight;
    if (flight.c != 3) {
        std::cout << flight.distance() << '\n';
        return 0;
    }
    int n = flight.n, middle = n / 2;
    std::vector<int> furthest(n + 1);
    for (int seat = 0, to = 0; seat <= n; seat++) {
        while (to < n && flight.earliest[to + 1] <= seat) to++;
        furthest[seat] = to;
    }
    std::vector<long long> front(n + 1), rear(n + 1);
    for (int seat = 1; seat <= middle; seat++) {
        front[seat] = front[flight.earliest[seat]] + 2 * seat;
    }
    for (int seat = n - 1; seat >= middle; seat--) {
        rear[seat] = rear[furthest[seat]] + 2 * (n - seat);
    }
    auto cost = [&](int seat) { return front[seat] + rear[furthest[seat]]; };

    int low = flight.earliest[middle], high = middle;
    while (high - low > 5000) {
        int third = (high - low) / 3;
        if (cost(low + third) < cost(high - third)) high -= third;
        else low += third;
    }
    long long best = cost(low);
    for (int seat = low; seat <= high; seat++) best = std::min(best, cost(seat));
    std::cout << n + 1 + best << '\n';
}
