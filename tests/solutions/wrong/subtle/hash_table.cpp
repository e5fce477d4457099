// Too slow: counts the servings in an unordered_map. It needs drinks that share a bucket.
#include <unordered_map>

#include "flight.h"

int main() {
    Flight flight;
    std::unordered_map<int, int> poured;
    int bottles = 0;
    for (int seat = 1; seat <= flight.n; seat++) {
        bottles += poured[flight.orders[seat]] % flight.p == 0;
        poured[flight.orders[seat]]++;
    }
    std::cout << (bottles <= flight.m ? flight.n + 1 : flight.distance()) << '\n';
}
