#include "server/platform/charsets.hpp"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>

namespace cfgls {
namespace {

class Converter {
public:
    Converter(const std::string& from, const std::string& to) : handle_(iconv_open(to.c_str(), from.c_str())) {}
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;
    ~Converter() {
        if (is_open()) {
            iconv_close(handle_);
        }
    }

    bool is_open() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

    Converted run(std::string input) {
        Converted result;
        std::array<char, 4096> buffer{};
        char* next = input.data();
        std::size_t left = input.size();
        // iconv returns the number of characters that it had to replace.
        for (bool goes_on = is_open(); goes_on;) {
            char* end = buffer.data();
            std::size_t room = buffer.size();
            const std::size_t outcome = iconv(handle_, &next, &left, &end, &room);
            goes_on = outcome == static_cast<std::size_t>(-1) && errno == E2BIG;
            result.bytes.append(buffer.data(), end);
            result.is_whole = outcome == 0;
        }
        return result;
    }

private:
    iconv_t handle_;
};

} // namespace

bool is_known_charset(const std::string& name) {
    // A slash would give iconv options, such as to drop characters.
    return !name.empty() && name.find('/') == std::string::npos && Converter(name, "UTF-8").is_open();
}

Converted convert_charset(std::string_view bytes, const std::string& from, const std::string& to) {
    return Converter(from, to).run(std::string(bytes));
}

} // namespace cfgls
