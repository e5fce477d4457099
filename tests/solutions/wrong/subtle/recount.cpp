// Too slow: with the rear room, refills as late as possible and counts the part-used bottles anew
// each time. It needs many drinks and many refills at once.
#include "flight.h"

int main() {
    Flight flight;
    if (flight.c != 1) {
        std::cout << flight.distance() << '\n';
        return 0;
    }
    std::vector<int> left(flight.k + 1);
    long long total = flight.n + 1;
    for (int seat = 1, aboard = 0; seat <= flight.n; seat++) {
        int& servings = left[flight.orders[seat]];
        if (servings == 0) {
            if (aboard == flight.m) {
                total += flight.detour(seat - 1);
                aboard = left.size() - std::count(left.begin(), left.end(), 0);
            }
            aboard++;
            servings = flight.p;
        }
        servings--;
    }
    std::cout << total << '\n';
}
