// Wrong: if one refill is enough, takes the cheapest single one. Two can cost less.
#include "flight.h"

int main() {
    Flight flight;
    int n = flight.n;
    long long least = -1;
    for (int seat = flight.earliest[n]; seat < n && flight.earliest[seat] == 0; seat++) {
        long long detour = seat == 0 ? 0 : flight.detour(seat);
        if (least < 0 || detour < least) least = detour;
    }
    std::cout << (least < 0 ? flight.distance() : n + 1 + least) << '\n';
}
