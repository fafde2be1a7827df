#include "server/topics/table.hpp"

#include "server/topics/ambiguity/topic.hpp"
#include "server/topics/analysis/topic.hpp"
#include "server/topics/closure/topic.hpp"
#include "server/topics/equivalence/topic.hpp"
#include "server/topics/exchange/topic.hpp"
#include "server/topics/hierarchy/topic.hpp"
#include "server/topics/inclusion/topic.hpp"
#include "server/topics/ll1/topic.hpp"
#include "server/topics/lr/topic.hpp"
#include "server/topics/membership/topic.hpp"
#include "server/topics/normal_forms/topic.hpp"
#include "server/topics/parikh/topic.hpp"
#include "server/topics/parsers/topic.hpp"
#include "server/topics/prestar/topic.hpp"
#include "server/topics/pumping/topic.hpp"
#include "server/topics/pushdown/topic.hpp"
#include "server/topics/railroad/topic.hpp"
#include "server/topics/reading/topic.hpp"
#include "server/topics/regular/topic.hpp"
#include "server/topics/words/topic.hpp"

namespace cfgls {

const std::vector<Topic>& all_topics() {
    // The worked solutions come in this order, and so do the commands of each group of the help.
    // clang-format off
    static const std::vector<Topic> table = {
        analyze_topic(),
        ll1_topic(),
        transform_topic(),
        lr_topic(),
        ambiguity_topic(),
        hierarchy_topic(),
        parse_topic(),
        derives_topic(),
        words_topic(),
        claimed_words_topic(),
        sentential_forms_topic(),
        subset_topic(),
        compare_topic(),
        prestar_topic(),
        variables_by_prestar_topic(),
        parikh_topic(),
        pump_topic(),
        combine_topic(),
        import_regex_topic(),
        hamming_topic(),
        dyck_topic(),
        automaton_topic(),
        pda_topic(),
        generate_topic(),
        reading_topic(),
        railroad_topic(),
        export_topic(),
        import_yacc_topic(),
    };
    // clang-format on
    return table;
}

} // namespace cfgls
