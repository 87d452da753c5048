"""The paper's simulation (section 6 and appendix C), on a programme's own sites."""
