#include "protocol/framing.hpp"

#include <algorithm>
#include <charconv>

namespace lsp {
namespace {

constexpr std::size_t max_header_size = 8192;

/// The last one counts, since the remains of a broken message may stand before it.
std::optional<std::size_t> content_length_in(std::string header) {
    std::transform(header.begin(), header.end(), header.begin(),
                   [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; });
    constexpr std::string_view name = "content-length:";
    const std::size_t field = header.rfind(name);
    const std::size_t digits =
        field == std::string::npos ? field : header.find_first_not_of(" \t", field + name.size());
    if (digits == std::string::npos) {
        return std::nullopt;
    }
    std::size_t length = 0;
    const auto [end, error] = std::from_chars(&header[digits], header.data() + header.size(), length);
    const bool ends_cleanly = *end == '\0' || *end == '\r' || *end == ' ';
    return error == std::errc() && ends_cleanly ? std::optional(length) : std::nullopt;
}

} // namespace

void FrameReader::feed(std::string_view bytes) {
    const std::size_t skipped = std::min(bytes_to_skip_, bytes.size());
    bytes_to_skip_ -= skipped;
    if (consumed_ > 0) {
        buffer_ = buffer_.substr(consumed_); // a new string, which gives back the room of a large message
        consumed_ = 0;
    }
    buffer_.append(bytes.substr(skipped));
}

std::optional<Frame> FrameReader::next() {
    if (!content_length_) {
        if (std::optional<Frame> fault = read_header()) {
            return fault;
        }
    }
    if (!content_length_ || buffer_.size() - consumed_ < *content_length_) {
        return std::nullopt;
    }
    Frame message{buffer_.substr(consumed_, *content_length_)};
    consumed_ += message.content.size();
    content_length_.reset();
    return message;
}

std::optional<Frame> FrameReader::read_header() {
    const std::size_t end = buffer_.find("\r\n\r\n", consumed_);
    if (end == std::string::npos) {
        consumed_ = std::max(consumed_, buffer_.size() - std::min(buffer_.size(), max_header_size));
        return std::nullopt;
    }
    const std::optional<std::size_t> length = content_length_in(buffer_.substr(consumed_, end - consumed_));
    consumed_ = end + 4;
    if (!length) {
        return Frame{.fault = Frame::Fault::bad_header};
    }
    if (*length > max_message_size) {
        const std::size_t buffered = std::min(*length, buffer_.size() - consumed_);
        consumed_ += buffered;
        bytes_to_skip_ = *length - buffered;
        return Frame{.fault = Frame::Fault::too_large};
    }
    content_length_ = length;
    return std::nullopt;
}

std::string frame(std::string_view content) {
    return ("Content-Length: " + std::to_string(content.size()) + "\r\n\r\n").append(content);
}

} // namespace lsp
