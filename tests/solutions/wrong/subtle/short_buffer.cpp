// Wrong: reads the input at once, and allows seven bytes for each order. 1000000 takes eight.
#include <cstdio>
#include <sstream>

#include "flight.h"

char text[7000100];

int main() {
    std::istringstream input(std::string(text, std::fread(text, 1, sizeof text, stdin)));
    std::cout << Flight(input).distance() << '\n';
}
