// Wrong: a sparse table that is one level short. It needs a leg of over 2^19 seats to show.
#include "flight.h"

const int LEVELS = 19;
// The least total detour over the 2^level seats that end at each seat.
long long least[LEVELS][1000001];

int main() {
    Flight flight;
    for (int seat = 1; seat <= flight.n; seat++) {
        int from = flight.earliest[seat];
        int level = std::min(LEVELS - 1, 31 - __builtin_clz(seat - from));
        long long before = std::min(least[level][from + (1 << level) - 1], least[level][seat - 1]);
        least[0][seat] = before + flight.detour(seat);
        for (int up = 1; up < LEVELS && 1 << up <= seat + 1; up++) {
            least[up][seat] = std::min(least[up - 1][seat], least[up - 1][seat - (1 << up) / 2]);
        }
    }
    std::cout << flight.n + 1 + least[0][flight.n] << '\n';
}
