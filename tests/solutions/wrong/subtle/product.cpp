// Wrong: bounds a leg by m p seats, in an int. It needs a refill with both m and p large.
#include "flight.h"

int main() {
    Flight flight;
    if (flight.earliest[flight.n] > 0) {
        long long longest_leg = static_cast<int>(1LL * flight.m * flight.p);
        for (int seat = 1; seat <= flight.n; seat++) {
            long long bound = std::min(seat - longest_leg, seat - 1LL);
            if (bound > flight.earliest[seat]) flight.earliest[seat] = bound;
        }
    }
    std::cout << flight.distance() << '\n';
}
