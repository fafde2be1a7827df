// The base protocol: each message is headers, an empty line, and Content-Length bytes of JSON.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace lsp {

inline constexpr std::size_t max_message_size = std::size_t{128} << 20U;

struct Frame {
    enum class Fault : std::uint8_t { none, bad_header, too_large };
    std::string content{};
    Fault fault = Fault::none;
};

/// Takes bytes in any portions and gives whole messages. After a bad header it looks for the next good one.
class FrameReader {
public:
    void feed(std::string_view bytes);
    /// Nothing until more bytes are fed.
    std::optional<Frame> next();

private:
    std::optional<Frame> read_header();

    std::string buffer_;
    std::size_t consumed_ = 0;
    std::optional<std::size_t> content_length_;
    std::size_t bytes_to_skip_ = 0;
};

std::string frame(std::string_view content);

} // namespace lsp
