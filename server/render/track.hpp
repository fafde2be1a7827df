// The parts of a railroad diagram. Each is entered at its origin and left at (width, 0), and is made of smaller ones.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace cfgls {

struct Track {
    /// A rail, or a box with a label.
    struct Shape {
        enum class Kind : std::uint8_t { rail, terminal, variable };
        Kind kind = Kind::rail;
        int x = 0;
        int y = 0;
        /// The relative commands of an SVG path, or the label.
        std::string text{};
    };

    int width = 0;
    /// The room that it takes above and below its entry.
    int above = 0;
    int below = 0;
    std::vector<Shape> shapes{};
};

Track station(Track::Shape::Kind kind, std::string label);
/// Of no parts, a bare rail.
Track in_sequence(const std::vector<Track>& parts);
/// The first is on the main line, and the others below it.
Track side_by_side(const std::vector<Track>& branches);
/// With a rail that leads back from its end to its start.
Track looped(const Track& part);

struct TitledTrack {
    std::string title;
    Track track;
};

/// One under the other, drawn in `currentColor`.
std::string tracks_svg(const std::vector<TitledTrack>& tracks);

} // namespace cfgls
