conj after
conj although reduces
conj as
conj as_far_as
conj as_if irrealis
conj as_long_as
conj as_soon_as
conj as_though irrealis
conj because
conj before
conj by_the_time
conj even_if irrealis
conj even_though
conj every_time
conj if irrealis
conj in_case
conj just_as
conj like rare
conj now_that
conj once
conj provided
conj provided_that
conj since
conj so
conj so_that
conj the_way
conj though
conj till
conj unless irrealis
conj until
conj when reduces
conj whenever
conj where rare
conj whereas
conj wherever
conj while reduces
