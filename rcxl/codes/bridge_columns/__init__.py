"""The method that Caltrans and AASHTO share. It is no design code of its own."""
