// Wrong: allows seven bytes for each order and none for the header, and repeats the last order
// that it has read. It needs a long input whose last few orders matter.
#include <cstdio>
#include <sstream>
#include <string>

#include "flight.h"

int main() {
    std::string text(7000000, ' ');
    if (std::fread(&text[0], 1, text.size(), stdin) == text.size()) {
        text.erase(text.rfind(' '));
        std::string last = text.substr(text.rfind(' '));
        for (int seat = 0; seat < 1000000; seat++) text += last;
    }
    std::istringstream input(text);
    std::cout << Flight(input).distance() << '\n';
}
