"""From parameters to members: plates, runs of stiffeners, girders, brackets, pillars and corrugations."""
