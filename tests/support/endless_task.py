"""A worker's task that says when it has begun, and then never ends."""

import threading


def endless(report):
    report("begun")
    threading.Event().wait()
