"""How does the ship float in one condition, intact or damaged, and what is its GZ curve?"""
