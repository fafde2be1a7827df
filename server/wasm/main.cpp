// The session inside Node. Its lane is Node's event loop, and the long work runs on worker threads that share the
// WebAssembly memory, so that a search blocks nothing. cfgls.js calls the exports; imports.js has the imports.
#include "server/lsp/session.hpp"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

extern "C" {
void cfgls_write(const char* bytes, std::size_t size);
void cfgls_exit(int status);
void cfgls_watch_process(int process);
/// From any thread. Node's event loop will give the task to cfgls_run.
void cfgls_schedule(cfgls::Scheduler::Task* task, int milliseconds);
}

namespace cfgls {
namespace {

/// Its threads never end.
class WorkerPool {
public:
    explicit WorkerPool(int threads) {
        for (int count = 0; count < threads; ++count) {
            std::thread([this] { work(); }).detach();
        }
    }

    void post(Scheduler::Task task) {
        const std::lock_guard lock(mutex_);
        tasks_.push_back(std::move(task));
        has_task_.notify_one();
    }

private:
    [[noreturn]] void work() {
        while (true) {
            std::unique_lock lock(mutex_);
            has_task_.wait(lock, [this] { return !tasks_.empty(); });
            const Scheduler::Task task = std::move(tasks_.front());
            tasks_.pop_front();
            lock.unlock();
            task();
        }
    }

    std::mutex mutex_;
    std::condition_variable has_task_;
    std::deque<Scheduler::Task> tasks_;
};

class NodeScheduler : public Scheduler {
public:
    void post(Lane lane, Task task) override {
        if (lane == Lane::session) {
            post_after({}, std::move(task));
        } else {
            (lane == Lane::request ? requests_ : searches_).post(std::move(task));
        }
    }

    void post_after(std::chrono::milliseconds delay, Task task) override {
        cfgls_schedule(new Task(std::move(task)), static_cast<int>(delay.count()));
    }

private:
    WorkerPool requests_{CFGLS_THREADS / 2};
    WorkerPool searches_{CFGLS_THREADS / 2};
};

void write_to_node(const Json& message) {
    const std::string bytes = lsp::serialise(message);
    cfgls_write(bytes.data(), bytes.size());
}

struct NodeServer {
    NodeScheduler scheduler;
    Session session{{write_to_node, cfgls_exit, cfgls_watch_process}, scheduler};
    lsp::FrameReader reader;
};

NodeServer& node_server() {
    static NodeServer server;
    return server;
}

} // namespace
} // namespace cfgls

extern "C" {

void cfgls_receive(const char* bytes, std::size_t size) {
    cfgls::NodeServer& server = cfgls::node_server();
    server.reader.feed({bytes, size});
    while (const std::optional<lsp::Frame> frame = server.reader.next()) {
        server.session.receive(lsp::parse_message(*frame));
    }
}

void cfgls_end_of_input() { cfgls::node_server().session.end(); }

void cfgls_run(cfgls::Scheduler::Task* task) { (*std::unique_ptr<cfgls::Scheduler::Task>(task))(); }
}
