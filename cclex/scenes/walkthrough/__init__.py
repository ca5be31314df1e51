"""The walkthrough, which is the film of one run of the paper’s algorithm.

Its sentences, tables, pictures and the questions of Predict belong here, as most features show it.
"""
