"""A toy design code. The test beside it copies this folder into rcxl/codes/."""
