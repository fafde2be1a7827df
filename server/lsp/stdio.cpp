// The session on real threads: one reads the input, one is the session's lane, and two pools do the long work.
#include "server/lsp/stdio.hpp"

#include "server/lsp/session.hpp"

#include <asio/executor_work_guard.hpp>
#include <asio/io_context.hpp>
#include <asio/post.hpp>
#include <asio/steady_timer.hpp>
#include <asio/thread_pool.hpp>

#include <csignal>
#include <cstdio>
#include <thread>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#else
#include <poll.h>
#include <unistd.h>
#endif
#ifdef __linux__
#include <sys/syscall.h>
#endif

namespace cfgls {
namespace {

class ThreadScheduler : public Scheduler {
public:
    void post(Lane lane, Task task) override {
        if (lane == Lane::session) {
            asio::post(session_, std::move(task));
        } else {
            asio::post(lane == Lane::request ? requests_ : searches_, std::move(task));
        }
    }

    void post_after(std::chrono::milliseconds delay, Task task) override {
        const auto timer = std::make_shared<asio::steady_timer>(session_, delay);
        timer->async_wait([timer, task = std::move(task)](const asio::error_code&) { task(); });
    }

    void run() {
        const auto forever = asio::make_work_guard(session_);
        session_.run();
    }

private:
    asio::io_context session_;
    // Two each, so that one large document does not hold up the others.
    asio::thread_pool requests_{2};
    asio::thread_pool searches_{2};
};

/// Threads may be blocked in a read or busy with a search, so the process ends without joining them.
[[noreturn]] void leave(int status) { std::_Exit(status); }

void write_message(const Json& message) {
    const std::string bytes = lsp::serialise(message);
    if (std::fwrite(bytes.data(), 1, bytes.size(), stdout) != bytes.size() || std::fflush(stdout) != 0) {
        leave(1);
    }
}

void read_messages(Scheduler& scheduler, Session& session) {
    lsp::FrameReader reader;
    std::vector<char> buffer(std::size_t{1} << 16U);
    while (true) {
        const auto size = read(0, buffer.data(), static_cast<unsigned>(buffer.size()));
        if (size == 0 || (size < 0 && errno != EINTR)) {
            break;
        }
        reader.feed({buffer.data(), size < 0 ? 0 : static_cast<std::size_t>(size)});
        // Posted together, so that a burst of edits is diagnosed once.
        const auto messages = std::make_shared<std::vector<lsp::Incoming>>();
        while (const std::optional<lsp::Frame> frame = reader.next()) {
            messages->push_back(lsp::parse_message(*frame));
        }
        scheduler.post(Lane::session, [&session, messages] {
            for (const lsp::Incoming& message : *messages) {
                session.receive(message);
            }
        });
    }
    scheduler.post(Lane::session, [&session] { session.end(); });
}

/// The end of the input is not enough, since another process may hold the pipe open.
void leave_with([[maybe_unused]] int process) {
#ifndef _WIN32
    const auto is_alive = [process] { return kill(process, 0) == 0 || errno == EPERM; };
    // From inside a container, the editor's process cannot be seen.
    if (!is_alive()) {
        return;
    }
    std::thread([=] {
        pollfd handle{.fd = -1, .events = POLLIN, .revents = 0};
#ifdef SYS_pidfd_open
        handle.fd = static_cast<int>(syscall(SYS_pidfd_open, process, 0));
#endif
        while (poll(&handle, 1, handle.fd < 0 ? 1000 : -1) <= 0 && is_alive()) {
        }
        leave(1);
    }).detach();
#endif
}

} // namespace

void serve_stdio() {
#ifdef _WIN32
    _setmode(0, _O_BINARY);
    _setmode(1, _O_BINARY);
#else
    std::signal(SIGPIPE, SIG_IGN);
#endif
    ThreadScheduler scheduler;
    Session session({write_message, leave, leave_with}, scheduler);
    std::thread(read_messages, std::ref(scheduler), std::ref(session)).detach();
    scheduler.run();
    leave(1);
}

} // namespace cfgls
