adv a_bit degree manner
adv a_few_times time
adv a_hundred_times time
adv a_little degree manner
adv a_little_bit degree
adv a_long_time time
adv a_long_time_ago time
adv a_lot manner degree differential
adv a_thousand_times time
adv a.m. time
adv aboard place
adv about degree focus approximating
adv above place
adv above_all sentence
adv abreast manner
adv abroad place direction
adv absolutely degree frequency
adv accidentally frequency
adv across direction
adv actually sentence frequency
adv admittedly sentence
adv after time
adv after_all sentence final
adv after_school time
adv after_that time
adv after_work time
adv afterwards time
adv again time
adv again_and_again time
adv ahead place direction
adv ahead_of_time time
adv alike manner
adv all_alone manner
adv all_along time
adv all_around place
adv all_at_once time
adv all_day time
adv all_day_long time
adv all_in_all sentence
adv all_night time
adv all_night_long time
adv all_of_a_sudden sentence
adv all_over place
adv all_over_the_world place
adv all_the_more degree
adv all_the_same sentence
adv all_the_time time
adv all_the_way manner
adv all_too degree
adv all_year_round time
adv allegedly frequency
adv almost frequency degree focus
adv alone manner
adv aloud manner
adv already frequency
adv also frequency focus
adv alternately manner
adv altogether sentence
adv always frequency negatable
adv amazingly degree sentence
adv among_other_things sentence
adv and_so_on manner
adv annually time
adv another_time time
adv any_longer time
adv any_more time
adv anymore time
adv anytime time
adv anyway sentence manner final
adv anyways sentence final
adv anywhere place direction
adv anywhere_else place
adv apart manner
adv apparently sentence
adv approximately focus approximating
adv arm_in_arm manner
adv around direction place focus approximating
adv around_here place
adv around_the_clock time
adv as_a_last_resort sentence
adv as_a_matter_of_fact sentence
adv as_a_precaution manner
adv as_a_result sentence initial
adv as_a_rule sentence
adv as_agreed manner
adv as_always sentence
adv as_before manner
adv as_early_as_possible time
adv as_expected sentence
adv as_far_as_I_know sentence
adv as_fast_as_possible manner
adv as_follows manner
adv as_much_as_possible manner
adv as_often_as_possible time
adv as_planned manner
adv as_promised manner
adv as_quickly_as_possible manner
adv as_soon_as_possible time
adv as_usual sentence
adv as_well sentence final
adv ASAP time
adv aside direction
adv astonishingly degree
adv at_all manner
adv at_all_costs manner
adv at_any_moment time
adv at_any_rate sentence
adv at_any_time time
adv at_best focus sentence
adv at_dawn time
adv at_first time initial
adv at_first_glance sentence
adv at_first_sight manner
adv at_home place
adv at_last time
adv at_least focus sentence
adv at_length manner
adv at_midnight time
adv at_most focus
adv at_night time
adv at_noon time
adv at_once time
adv at_present time
adv at_random manner
adv at_risk manner
adv at_school place
adv at_short_notice manner
adv at_that_time time
adv at_the_back place
adv at_the_bottom place
adv at_the_earliest time
adv at_the_last_minute time
adv at_the_last_moment time
adv at_the_latest time
adv at_the_moment time
adv at_the_same_time time
adv at_the_time time
adv at_the_top place
adv at_times time
adv at_work place
adv automatically manner
adv away direction place
adv awfully degree
adv back direction place
adv back_and_forth direction
adv back_here place
adv back_then time
adv backward direction
adv backwards direction
adv badly degree
adv barefoot manner
adv barefooted manner
adv barely frequency degree
adv basically sentence
adv because_of_her sentence
adv because_of_him sentence
adv because_of_me sentence
adv because_of_us sentence
adv because_of_you sentence
adv before time
adv before_long time
adv beforehand time
adv behind place
adv behind_bars place
adv below place
adv besides sentence initial
adv bitterly manner
adv blindfolded manner
adv blindly manner
adv briefly manner
adv by_accident manner
adv by_all_means sentence
adv by_any_chance sentence
adv by_bus manner
adv by_car manner
adv by_chance manner
adv by_coincidence sentence
adv by_default manner
adv by_far degree focus differential
adv by_force manner
adv by_hand manner
adv by_heart manner
adv by_herself manner
adv by_himself manner
adv by_itself manner
adv by_land manner
adv by_mistake manner
adv by_myself manner
adv by_nature sentence
adv by_no_means frequency
adv by_now time
adv by_ourselves manner
adv by_phone manner
adv by_rail manner
adv by_rote manner
adv by_the_way sentence initial
adv by_themselves manner
adv by_then time
adv by_train manner
adv by_yourself manner
adv calmly manner
adv carefully manner
adv certainly frequency sentence
adv clearly sentence
adv clockwise manner
adv close_by place
adv closely manner
adv closer direction
adv commonly frequency
adv completely degree frequency negatable
adv consequently sentence initial
adv considerably degree
adv consistently frequency
adv constantly frequency
adv continually frequency
adv cross-legged manner
adv currently frequency
adv daily time
adv damn degree
adv day_after_day time
adv day_and_night time
adv day_by_day time
adv deep manner
adv deeply degree
adv definitely frequency
adv deliberately manner
adv differently manner
adv directly manner
adv down direction place
adv down_here place
adv down_there place
adv downhill direction
adv downright degree
adv downstairs place direction
adv downstream direction
adv downtown place direction
adv during_the_day time
adv earlier time
adv early_in_the_morning time
adv easily manner frequency negatable
adv east direction
adv eight_times time
adv either sentence final
adv either_way sentence
adv else manner
adv elsewhere place direction
adv en_masse manner
adv enough manner
adv entirely degree manner negatable
adv equally degree
adv especially focus degree
adv essentially sentence
adv even focus frequency degree polar
adv even_so sentence
adv evenly manner
adv eventually sentence
adv ever frequency polar
adv ever_again time
adv ever_before time
adv ever_since time
adv every_day time
adv every_month time
adv every_morning time
adv every_night time
adv every_once_in_a_while time
adv every_other_day time
adv every_time time
adv every_week time
adv every_year time
adv everywhere place direction
adv evidently sentence
adv exactly focus manner negatable polar
adv exceedingly degree
adv exceptionally degree sentence
adv exclusively focus
adv extra degree
adv extraordinarily degree
adv extremely degree
adv face_down manner
adv face_to_face manner
adv fairly degree
adv falsely frequency
adv far degree differential
adv far_away place
adv far_from degree
adv far_too degree
adv fatally manner
adv finally frequency sentence
adv financially degree
adv fine manner
adv first time
adv first_and_foremost sentence
adv first_of_all sentence initial
adv five_times time
adv fluently manner
adv for_a_change sentence final
adv for_a_fortnight time
adv for_a_living manner
adv for_a_long_time time
adv for_a_moment time
adv for_a_while time
adv for_ages time
adv for_certain manner
adv for_days time
adv for_dinner time
adv for_example sentence initial
adv for_free manner
adv for_fun manner
adv for_good time
adv for_hours time
adv for_instance sentence
adv for_life time
adv for_miles place
adv for_months time
adv for_my_part sentence
adv for_my_sake sentence
adv for_no_reason manner
adv for_now time
adv for_once sentence
adv for_real sentence
adv for_some_reason sentence
adv for_sure sentence final
adv for_the_first_time time
adv for_the_last_time time
adv for_the_moment time
adv for_the_most_part sentence
adv for_the_time_being time
adv for_this_reason sentence
adv for_weeks time
adv for_years time
adv for_your_sake sentence
adv forever time
adv formerly frequency
adv fortunately sentence initial
adv forward direction
adv four_times time
adv frankly sentence
adv frankly_speaking sentence
adv free_of_charge manner
adv frequently frequency
adv freshly degree
adv from_a_distance place
adv from_abroad direction
adv from_beginning_to_end manner
adv from_behind place
adv from_birth time
adv from_English manner
adv from_French manner
adv from_German manner
adv from_hand_to_mouth manner
adv from_head_to_toe manner
adv from_here place
adv from_home place
adv from_morning_till_night time
adv from_now_on time
adv from_scratch manner
adv from_the_beginning time
adv from_the_start time
adv from_then_on time
adv from_there place
adv from_time_to_time time
adv full-time manner
adv fully degree manner
adv further direction manner
adv furthermore sentence initial
adv generally frequency
adv generally_speaking sentence
adv genetically degree
adv genuinely degree
adv gladly manner
adv gradually frequency
adv grammatically degree
adv greatly manner
adv half degree
adv halfway place
adv hand_in_hand manner
adv handsomely manner
adv hard manner
adv hardly frequency degree
adv hardly_ever frequency
adv heavily manner degree
adv here place direction
adv here_and_there place
adv hereby sentence
adv highly degree
adv historically sentence
adv home direction place
adv homeward direction
adv honestly sentence initial
adv hopefully sentence initial
adv however sentence initial
adv if_necessary sentence
adv if_possible sentence
adv immediately time frequency
adv in direction
adv in_a_different_way manner
adv in_a_flash manner
adv in_a_fortnight time
adv in_a_hurry manner
adv in_a_jiffy time
adv in_a_minute time
adv in_a_moment time
adv in_a_row manner
adv in_a_second time
adv in_a_similar_way manner
adv in_a_way sentence
adv in_addition sentence initial
adv in_advance time
adv in_all_directions direction
adv in_all_probability sentence
adv in_an_instant time
adv in_any_case sentence
adv in_any_way manner
adv in_bed place
adv in_between place
adv in_broad_daylight time
adv in_cash manner
adv in_Chinese manner
adv in_common manner
adv in_conclusion sentence
adv in_contrast sentence
adv in_court place
adv in_detail manner
adv in_disbelief manner
adv in_English manner
adv in_fact sentence initial
adv in_French manner
adv in_front place
adv in_general sentence
adv in_German manner
adv in_here place
adv in_his_opinion sentence
adv in_Italian manner
adv in_Japanese manner
adv in_many_ways sentence
adv in_moderation manner
adv in_my_opinion sentence initial
adv in_no_time time
adv in_olden_days time
adv in_other_words sentence initial
adv in_pairs manner
adv in_part sentence
adv in_particular sentence
adv in_peace manner
adv in_person manner
adv in_practice sentence
adv in_principle sentence
adv in_prison place
adv in_private manner
adv in_public place
adv in_reality sentence
adv in_retrospect sentence
adv in_return sentence
adv in_Russian manner
adv in_short sentence initial
adv in_silence manner
adv in_Spanish manner
adv in_succession manner
adv in_that_case sentence initial
adv in_the_afternoon time
adv in_the_back place
adv in_the_beginning time
adv in_the_country place
adv in_the_countryside place
adv in_the_course_of_the_day time
adv in_the_dark place
adv in_the_distance place
adv in_the_end time
adv in_the_evening time
adv in_the_first_place sentence
adv in_the_future time
adv in_the_long_run time
adv in_the_long_term sentence
adv in_the_meantime time
adv in_the_middle place
adv in_the_middle_of_the_night time
adv in_the_morning time
adv in_the_old_days time
adv in_the_past time
adv in_the_process manner
adv in_the_way place
adv in_the_world place
adv in_the_worst_case sentence
adv in_there place
adv in_this_case sentence
adv in_this_regard sentence
adv in_this_respect sentence
adv in_those_days time
adv in_time time
adv in_total sentence
adv in_town place
adv in_unison manner
adv in_vain manner
adv in_writing manner
adv in_your_opinion sentence
adv increasingly degree
adv incredibly degree
adv indeed sentence
adv indefinitely time
adv individually manner
adv indoors place direction
adv initially time
adv insanely degree
adv inside place direction
adv instantly time
adv instead sentence manner final
adv intentionally manner
adv intently manner
adv into_English manner
adv into_French manner
adv into_German manner
adv into_Japanese manner
adv into_Spanish manner
adv just frequency focus degree
adv just_as_well manner
adv just_in_case sentence
adv just_in_time time
adv just_now time
adv kind_of degree
adv kinda degree
adv kindly frequency
adv largely frequency
adv last time
adv last_month time
adv last_night time
adv last_time time
adv last_week time
adv last_year time
adv late_at_night time
adv lately time
adv later time
adv later_on time
adv left direction
adv less manner
adv like_new manner
adv like_that manner
adv like_this manner
adv likely frequency
adv likewise manner
adv literally frequency manner
adv little_by_little manner
adv locally place
adv long time
adv long_ago time
adv loud manner
adv loud_and_clear manner
adv loudly manner
adv luckily sentence initial
adv mainly focus
adv many_times time
adv maybe sentence initial
adv meanwhile time
adv mentally degree
adv merely focus
adv mildly degree
adv miserably manner
adv mistakenly sentence
adv monthly time
adv more_and_more degree
adv more_often time
adv more_or_less degree
adv more_than_ever manner
adv moreover manner
adv most_likely sentence
adv most_of_all sentence
adv most_of_the_time time
adv mostly frequency
adv much degree differential
adv much_too degree
adv namely sentence
adv narrowly frequency
adv naturally sentence
adv near place
adv nearby place
adv nearly frequency degree focus
adv necessarily frequency negatable polar
adv needless_to_say sentence
adv never frequency
adv never_again time
adv never_before time
adv nevertheless sentence initial
adv newly degree
adv next time
adv next_door place
adv next_month time
adv next_time time
adv next_week time
adv next_year time
adv no_doubt sentence
adv no_longer frequency
adv noisily manner
adv nonetheless sentence initial
adv nonstop manner
adv normally frequency polar
adv north direction
adv not_at_all frequency
adv not_even focus
adv not_in_the_least frequency
adv not_yet frequency
adv notably focus
adv now time
adv now_and_then time
adv nowadays time
adv nowhere place direction
adv nowhere_else place
adv obviously sentence
adv occasionally frequency
adv of_course sentence initial
adv off direction
adv off_duty place
adv offline manner
adv offshore place
adv often frequency negatable
adv on_a_diet manner
adv on_a_regular_basis manner
adv on_a_whim manner
adv on_average sentence
adv on_board place
adv on_business manner
adv on_duty place
adv on_foot manner
adv on_Fridays time
adv on_holiday place
adv on_horseback manner
adv on_Mondays time
adv on_my_father's_side manner
adv on_my_mother's_side manner
adv on_my_own manner
adv on_occasion frequency
adv on_purpose manner
adv on_Saturdays time
adv on_schedule time
adv on_stage place
adv on_Sundays time
adv on_television place
adv on_the_contrary sentence
adv on_the_internet place
adv on_the_left place
adv on_the_one_hand sentence
adv on_the_other_hand sentence initial
adv on_the_phone place
adv on_the_radio place
adv on_the_right place
adv on_the_spot time
adv on_the_way place
adv on_the_way_home place
adv on_the_weekend time
adv on_the_whole sentence
adv on_Thursdays time
adv on_time time
adv on_tiptoe manner
adv on_top place
adv on_Tuesdays time
adv on_TV place
adv on_vacation place direction
adv on_Wednesdays time
adv on_weekdays time
adv on_weekends time
adv once time frequency
adv once_again time
adv once_and_for_all time
adv once_in_a_while time
adv once_more time
adv once_upon_a_time time
adv one_after_another manner
adv one_by_one manner
adv one_day time
adv one_more_time time
adv online place
adv only focus frequency degree negatable
adv only_now time
adv only_then time
adv openly manner
adv opposite place
adv originally sentence
adv otherwise sentence initial
adv out direction place
adv out_here place
adv out_loud manner
adv out_of_breath manner
adv out_of_control manner
adv out_of_sight place
adv out_there place
adv outdoors place direction
adv outside place direction
adv over direction focus approximating
adv over_and_over time
adv over_here place
adv over_the_years time
adv over_there place
adv over_time time
adv overall sentence
adv overboard direction
adv overhead place
adv overly degree
adv overnight time
adv overseas place direction
adv p.m. time
adv part-time manner
adv partially degree
adv particularly degree focus
adv partly frequency
adv past direction
adv perfectly degree
adv perhaps sentence initial
adv personally sentence
adv physically degree
adv plainly manner
adv pleasantly degree
adv please sentence initial
adv plenty manner
adv poorly manner
adv possibly sentence
adv potentially degree
adv practically frequency
adv precisely focus
adv preferably sentence
adv pretty degree
adv pretty_much degree
adv previously time
adv primarily focus
adv privately manner
adv probably sentence
adv profusely manner
adv properly manner
adv purely degree
adv purposely frequency
adv quickly manner
adv quietly manner
adv quite degree frequency negatable polar
adv rarely frequency
adv rather degree frequency sentence
adv readily manner
adv really frequency degree negatable
adv reasonably degree
adv recently time frequency
adv red-handed manner
adv regardless sentence
adv regularly frequency
adv relatively degree
adv reluctantly manner
adv remarkably degree
adv repeatedly frequency
adv reportedly sentence
adv respectively sentence
adv ridiculously degree
adv right direction degree
adv right_away time
adv right_here place
adv right_now time
adv right_there place
adv rightly sentence
adv roughly focus approximating
adv sadly sentence initial
adv safe_and_sound manner
adv safely manner
adv scarcely frequency
adv scot-free manner
adv second-hand manner
adv secretly manner
adv seemingly degree
adv seldom frequency
adv separately manner
adv seriously manner degree sentence
adv seven_times time
adv several_times time
adv severely degree
adv shortly time
adv shortly_afterwards time
adv side_by_side manner
adv side-by-side manner
adv significantly degree
adv silently manner
adv similarly sentence
adv simply frequency degree
adv simultaneously time
adv since time
adv since_then time
adv sincerely frequency
adv six_times time
adv slightly degree
adv slowly manner
adv smoothly manner
adv so degree sentence initial
adv so_far time
adv so_much manner
adv so_to_speak sentence
adv softly manner
adv solely focus
adv some_day time
adv someday time
adv somehow sentence
adv someplace place direction
adv sometime time
adv sometimes frequency initial
adv somewhat degree
adv somewhere place direction
adv somewhere_else place direction
adv soon time
adv sooner time
adv sooner_or_later time
adv sort_of degree
adv soundly manner
adv south direction
adv specially degree
adv steadily manner
adv step_by_step manner
adv still frequency sentence
adv straight direction
adv straight_ahead direction
adv straight_away time
adv strangely sentence
adv strictly degree
adv strictly_speaking sentence
adv stubbornly manner
adv suddenly frequency sentence
adv super degree
adv supposedly sentence frequency
adv supremely degree
adv surely sentence
adv surprisingly sentence degree
adv technically sentence
adv temporarily frequency
adv ten_times time
adv terribly degree
adv that_way manner
adv the_day_after_tomorrow time
adv the_day_before time
adv the_day_before_yesterday time
adv the_following_day time
adv the_next_day time
adv the_next_morning time
adv the_other_day time
adv the_other_way_around manner
adv the_week_after_next time
adv the_year_before_last time
adv then time sentence initial
adv theoretically sentence
adv there place direction
adv thereby sentence
adv therefore sentence initial
adv these_days time
adv this_afternoon time
adv this_evening time
adv this_month time
adv this_morning time
adv this_time time
adv this_way manner direction
adv this_week time
adv this_year time
adv though sentence final
adv thoughtfully manner
adv three_times time
adv through direction
adv thus sentence
adv tight manner
adv tightly manner
adv to_and_fro direction
adv to_be_honest sentence initial
adv to_bed direction
adv to_death manner
adv to_prison direction
adv to_put_it_mildly sentence
adv to_school direction
adv to_some_degree sentence
adv to_some_extent sentence
adv to_tell_the_truth sentence initial
adv to_the_left direction
adv to_the_movies direction
adv to_the_right direction
adv to_what_extent sentence
adv to_work direction
adv today time
adv together manner
adv tomorrow time
adv tomorrow_afternoon time
adv tomorrow_evening time
adv tomorrow_morning time
adv tomorrow_night time
adv tonight time
adv too degree sentence final
adv too_much manner
adv totally degree frequency negatable
adv traditionally frequency
adv tremendously degree
adv truly degree frequency
adv twenty_times time
adv twice time degree
adv typically frequency
adv ultimately sentence
adv unbearably degree
adv unbelievably degree
adv under_construction place
adv under_control manner
adv under_no_circumstances sentence
adv underground place
adv underneath place
adv underwater place
adv undoubtedly sentence
adv unexpectedly manner
adv unfortunately sentence initial
adv unquestionably sentence
adv unseasonably degree
adv until_now time
adv until_recently time
adv until_then time
adv unwillingly manner
adv up direction place
adv up_and_down direction
adv up_here place
adv up_there place
adv up_to focus approximating
adv up_to_now time
adv uphill direction
adv upside_down manner
adv upstairs place direction
adv upstream direction
adv usually frequency polar
adv utterly degree
adv vaguely manner
adv very degree
adv very_much manner
adv very_well manner
adv vice_versa manner
adv virtually focus
adv visibly degree
adv voluntarily manner
adv warmly manner
adv way degree differential
adv way_too degree
adv weekly time
adv west direction
adv westward direction
adv whatsoever manner
adv wholeheartedly manner
adv widely manner
adv willingly manner
adv with_difficulty manner
adv without_a_doubt sentence
adv without_a_hitch manner
adv without_a_trace manner
adv without_exception sentence
adv without_fail manner
adv word_for_word manner
adv worldwide place
adv wrongly manner
adv year_after_year time
adv yesterday time
adv yesterday_afternoon time
adv yesterday_evening time
adv yesterday_morning time
adv yet time sentence polar final
