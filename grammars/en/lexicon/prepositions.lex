prep about hour
prep above locative static
prep according_to
prep across directional
prep after temporal_only hour
prep against
prep ahead_of
prep along directional
prep alongside locative static
prep amid locative static
prep among locative static
prep apart_from
prep around locative hour
prep as
prep as_for
prep aside_from
prep at locative static hour
prep away_from directional
prep because_of
prep before temporal_only hour
prep behind locative
prep below locative static
prep beneath locative static
prep beside locative
prep besides
prep between locative hour
prep beyond locative static
prep by hour adverb
prep close_to locative static rare
prep concerning
prep despite
prep down directional
prep due_to
prep during temporal_only
prep except adverb
prep except_for
prep for adverb
prep from directional hour adverb
prep in locative
prep in_addition_to
prep in_case_of
prep in_favor_of
prep in_front_of locative
prep in_spite_of
prep in_the_face_of
prep including
prep inside locative
prep instead_of
prep into directional
prep like
prep near locative static adverb
prep next_to locative
prep of rare
prep off directional
prep on locative
prep on_account_of
prep on_behalf_of
prep on_this_side_of locative static
prep on_top_of locative
prep onto directional
prep opposite locative static
prep out_of directional adverb
prep outside locative static
prep outside_of locative static
prep over locative
prep past directional hour
prep per
prep rather_than
prep regarding
prep regardless_of
prep since temporal_only hour adverb
prep such_as
prep thanks_to
prep through directional
prep throughout
prep till temporal_only hour adverb
prep to directional hour
prep toward directional
prep towards directional
prep under locative
prep underneath locative
prep unlike
prep until temporal_only hour adverb
prep up directional
prep up_to directional
prep upon locative
prep versus
prep via
prep with
prep within
prep without
prep worth
