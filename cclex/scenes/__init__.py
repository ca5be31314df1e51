"""What the player shows and several features share: marks, scenes, films and the walkthrough.

A picture or a sentence that serves one feature only belongs in the folder of that feature.
"""
