adj hungry
adj red
noun bucket
noun dog
noun man person
noun mistake
noun woman person
stems verb eat past=ate
stems verb make past=made
stems verb sleep past=slept
verb eat
verb kick np
verb like inf
verb like np
verb love np
verb make np
verb oversleep
verb sleep
