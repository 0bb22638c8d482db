"""The layered finite-displacement beam of Nakamura, Niwa and Tanabe (1990)."""
