#include "server/render/track.hpp"

#include "server/render/pictures.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace cfgls {
namespace {

/// The radius of a bend, and the least room between two things.
constexpr int bend = 10;
constexpr int half_box = 12;

int box_width(std::string_view label) {
    constexpr int character_width = 9;
    return character_width * static_cast<int>(cfg::display_width(label)) + 2 * bend;
}

void add_rail(Track& track, int x, int y, std::string commands) {
    track.shapes.push_back({Track::Shape::Kind::rail, x, y, std::move(commands)});
}

void add_part(Track& track, const Track& part, int x, int y) {
    for (const Track::Shape& shape : part.shapes) {
        track.shapes.push_back({shape.kind, shape.x + x, shape.y + y, shape.text});
    }
    track.above = std::max(track.above, part.above - y);
    track.below = std::max(track.below, part.below + y);
}

/// A quarter circle, by the signs of its steps to the right and downwards.
std::string turn(int right, int down, bool is_clockwise) {
    return fmt::format("a{0} {0} 0 0 {1} {2} {3}", bend, is_clockwise ? 1 : 0, right * bend, down * bend);
}

std::string box_svg(const Track::Shape& box, int x, int y) {
    const bool is_terminal = box.kind == Track::Shape::Kind::terminal;
    return fmt::format(R"(<rect x="{}" y="{}" width="{}" height="{}" rx="{}" fill="none" stroke="currentColor"/>)"
                       R"(<text x="{}" y="{}" text-anchor="middle"{}>{}</text>)"
                       "\n",
                       x, y - half_box, box_width(box.text), 2 * half_box, is_terminal ? half_box : 0,
                       x + box_width(box.text) / 2, y + 5, is_terminal ? "" : R"( font-style="italic")",
                       svg_text(box.text));
}

} // namespace

Track station(Track::Shape::Kind kind, std::string label) {
    return {box_width(label), half_box, half_box, {{kind, 0, 0, std::move(label)}}};
}

Track in_sequence(const std::vector<Track>& parts) {
    Track track;
    for (const Track& part : parts) {
        if (&part != parts.data()) {
            add_rail(track, track.width, 0, fmt::format("h{}", bend));
            track.width += bend;
        }
        add_part(track, part, track.width, 0);
        track.width += part.width;
    }
    return track;
}

Track side_by_side(const std::vector<Track>& branches) {
    if (branches.size() == 1) {
        return branches[0];
    }
    Track track;
    for (const Track& branch : branches) {
        track.width = std::max(track.width, branch.width + 4 * bend);
    }
    int previous = 0;
    for (const Track& branch : branches) {
        const bool is_first = &branch == branches.data();
        const int y = is_first ? 0 : std::max(track.below + bend + branch.above, previous + 2 * bend);
        const int rest = track.width - branch.width - 4 * bend;
        add_rail(track, 0, 0,
                 is_first ? fmt::format("h{}", 2 * bend)
                          : fmt::format("{}v{}{}", turn(1, 1, true), y - 2 * bend, turn(1, 1, false)));
        add_part(track, branch, 2 * bend, y);
        add_rail(track, 2 * bend + branch.width, y,
                 is_first ? fmt::format("h{}", rest + 2 * bend)
                          : fmt::format("h{}{}v{}{}", rest, turn(1, -1, false), 2 * bend - y, turn(1, -1, true)));
        previous = y;
    }
    return track;
}

Track looped(const Track& part) {
    Track track{part.width + 2 * bend};
    const int y = std::max(part.below + bend, 2 * bend);
    add_rail(track, 0, 0, fmt::format("h{}", bend));
    add_part(track, part, bend, 0);
    add_rail(track, bend + part.width, 0,
             fmt::format("h{}m{} 0{}v{}{}h{}{}v{}{}", bend, -bend, turn(1, 1, true), y - 2 * bend, turn(-1, 1, true),
                         -part.width, turn(-1, -1, true), 2 * bend - y, turn(1, -1, true)));
    add_rail(track, track.width / 2 + 3, y - 4, "l-6 4l6 4"); // the way back has an arrow
    track.below = y + 4;
    return track;
}

std::string tracks_svg(const std::vector<TitledTrack>& tracks) {
    constexpr int title_height = 26;
    constexpr int left = 3 * bend;
    std::string body;
    int width = 0;
    int top = 0;
    for (const auto& [title, track] : tracks) {
        const int y = top + title_height + bend + std::max(track.above, bend);
        body += fmt::format("<text x=\"{}\" y=\"{}\" font-weight=\"bold\">{}</text>\n", bend, top + title_height - 4,
                            svg_text(title));
        std::string rails = fmt::format("M{0} {1}v{2}m0 {3}h{2}M{4} {5}h{2}m0 {3}v{2}", bend, y - bend, 2 * bend, -bend,
                                        left + track.width, y);
        for (const Track::Shape& shape : track.shapes) {
            if (shape.kind == Track::Shape::Kind::rail) {
                rails += fmt::format("M{} {}{}", left + shape.x, y + shape.y, shape.text);
            } else {
                body += box_svg(shape, left + shape.x, y + shape.y);
            }
        }
        body += fmt::format("<path d=\"{}\" fill=\"none\" stroke=\"currentColor\"/>\n", rails);
        width = std::max({width, track.width + 2 * left, box_width(title)});
        top = y + std::max(track.below, bend) + bend;
    }
    return fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
                       R"(font-family="monospace" font-size="14" fill="currentColor">)"
                       "\n{2}</svg>",
                       width, top, body);
}

} // namespace cfgls
