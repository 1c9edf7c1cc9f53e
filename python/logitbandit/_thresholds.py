"""The sizes at which the library takes another path, which small tests would never reach.

Read each as `_thresholds.NAME` when it is needed, so that tests can lower it: tests/thresholds.py
must have a low value for every one. Limits that refuse an input stand beside their checks, and so
do sizes that are part of a model or of the stored format, such as the most crosses.
"""

# Reading a table. The result is the same on both sides.

BLOCK_BYTES = 2**23  # of a file, parsed at a time
PARQUET_ROWS = 2**12  # to a batch
CODED_ROWS = 20_000  # from which a column of text is kept as codes,
CODED_SHARE = 0.25  # if at most this share of its cells are distinct
GLANCE_FOR_CODES = 2**12  # rows at each end of a block, which show that a column never repeats
PENDING_ROWS = 2**20  # wait for a merge, or as many as are merged already
PARTITIONS_AT_ONCE = 8  # of a Dask DataFrame, to a merge
GLANCE_FOR_TWINS = 2000  # rows, among which an ordinary log repeats itself
GLANCE_FOR_ATTRIBUTES = 10_000  # rows, which mostly show that a column does not follow the item
TRIMMED_ROWS = 100_000  # from which freed memory is handed back
ARCHIVE_BLOCK_BYTES = 2**20  # of a stored model, hashed at a time

# Work in parts. The result is the same, but for a Laplace policy, which keeps only a Gaussian of
# each part that it learns, and for which of its draws a simulated result uses where.

CACHED_ROWS = 2**13  # a column of this many rows is worked on without leaving the cache
NARROW_INDEX = 2**31  # entries of a design, from which its indices take 64 bits
DENSE_NUMBERS = 2**21  # 16 MB of design at a time, for a policy that makes it dense
DENSE_REQUEST_NUMBERS = 2**22  # the same within a call that scores many requests
SPARSE_ENTRIES = 2**20  # non-zeros of a design at a time, for a policy that keeps it sparse
CROSSED_ENTRIES = 2**20  # pairs of a request and an item to a call
CROSSED_MOMENTS = 2**24  # numbers (128 MB) that are kept of their logits and covariances
KEPT_SHARE = 1 / 8  # of the items on offer, from which a single request uses those numbers
SOLVED_EFFECTS, SPARSE_EFFECTS = 16, 2**14  # intervals to a call, of a dense and a sparse policy
COMPARED_ITEMS = 256  # pairs to a call, for the chance of being best
NORMALS_AT_ONCE = 2**20  # drawn for that chance
CROSSED_LISTS = 64  # distinct lists of candidates, up to which each is evaluated apart
REPLAYED_DENSE_ROWS, REPLAYED_SPARSE_ROWS = 256, 4096  # encoded at a time
REPLAYED_DENSE_NUMBERS = 2**14  # candidates this small are quicker dense, one row to a call
REMEMBERED_CELLS = 2048  # of each column, over and above its categories, for `decide`
LONG_JOB = 100_000  # rows, from which a progress bar shows at once

# What a guess about a file or a column rests on. Beyond these, it looks at a sample.

SAMPLED_BYTES = 2**18  # at the top, for the delimiter and the quoting
SAMPLED_WORDS, SAMPLED_DISTINCT_WORDS = 200_000, 2000  # that are not ASCII, for the code page
GLANCE_FOR_TOTALS = 2**9  # rows at each end, for whether a table is searched for them
SPARE_COLUMNS = 100  # that can be no features, for whether rows are counts or repeats
SAMPLED_CELLS = 2000  # distinct ones, for whether a column holds lists, and what divides them

# A large log. A table within both limits is held as it is. Of a larger one, these first rows are
# the head sample, which decides the columns' roles, and equal rows are merged.

HEAD_ROWS, HEAD_BYTES = 2**20, 2**26
UNORDERED_DIGEST_ROWS = 2**16  # from which a repeated log is known in any order of its rows
# For a model that follows time, rows stay apart by periods. Those are the shortest that leave this
# many rows, or a quarter more than without them; but they add no more than the second number.
TIMED_ROWS, ROWS_ADDED_BY_TIME = 2**19, 2**20
THINNED_CELLS = 200  # distinct propensities are kept, for checks, when merging leaves them out
MEMORY_WARNING_ROWS = 2**23  # distinct ones take gigabytes to learn

# Beyond these, the result is an approximation, or less is remembered. The docs say how.

# AdaptiveUCB keeps its covariance whole up to this many parameters, since a refit inverts it about
# ten times. Blocks lose little, so with items they start earlier.
WHOLE_PARAMETERS, WHOLE_PARAMETERS_WITH_ITEMS = 1024, 512
HISTORY_ENTRIES = 2**25  # non-zeros (400 MB), beyond which it thins its history
REMEMBERED_EVENTS = 2**22  # impressions, or all those last learnt if they were more
REMEMBERED_LOGS = 1000
PENDING_NUMBERS = 2**23  # (64 MB) of the rows whose rewards may still come
CHECKED_ROWS = 2**17  # of a log; the checks of a longer one look at a sample of about this size
TAG_NUMBERS = 2**25  # rows x tags, each of which takes 8 bytes; beyond it fewer tags are kept
STRATA_ENTRIES = 2**22  # groups of visitors x items; beyond it evaluation checks fewer columns
RATED_ENTRIES = 2**23  # in the arms of all items for all visitors, before the visitors are sampled
DRAWN_NORMALS = 2**25  # draws x items, for the chance of being best; more items get fewer draws
CLUSTER_NUMBERS = 2**24  # groups of users x parameters; more parameters get fewer groups
FIVE_FOLD_ROWS = 2**17  # beyond which a report cross-validates with two folds
REPORTED_ENTRIES = 2**26  # rows x items, beyond which a report judges a model on a sample of rows
COMPARED_RIVALS = 20  # items that a report compares with the leader row by row
JOINT_ITEMS = 32  # contenders with their whole covariance, which takes a query for each pair
