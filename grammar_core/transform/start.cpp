// Two ways to get a start that is on no right-hand side. In both, S' derives just what S derives.
#include "grammar_core/transform/operations.hpp"

namespace cfg {

void add_start(Solution& draft) {
    const Variable old_start = draft.start();
    draft.set_start(draft.add_primed(old_start));
    draft.set_rule(draft.start(), Body{Symbol::variable(old_start)});
    draft.record(StepKind::add_start, {{draft.start(), old_start}});
}

void separate_start(Solution& draft) {
    const Variable old_start = draft.start();
    if (draft.is_used(old_start)) {
        draft.set_start(draft.add_primed(old_start));
        draft.set_rules(draft.start(), draft.rules(old_start));
        draft.record(StepKind::copy_start, {{draft.start(), old_start}});
    }
}

} // namespace cfg
