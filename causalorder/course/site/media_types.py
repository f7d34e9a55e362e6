"""The kinds of output in which a kernel hands our values to the site's builder.

They stand apart, so that a kernel need not import the builder, which takes seconds.
"""

ACTIVITY = "application/vnd.causalorder.activity+json"
OVERVIEW = "application/vnd.causalorder.overview+json"  # only its place: the builder makes it
PICTURE = "application/vnd.causalorder.picture+json"
