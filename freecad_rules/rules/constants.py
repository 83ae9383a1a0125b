"""Constants of Part C."""

E_MPA = 206_000.0
POISSON = 0.3
MILD_YIELD_MPA = 235.0
G_M_S2 = 9.81
SEA_WATER_T_M3 = 1.025
SEA_HEAD_KPA = SEA_WATER_T_M3 * G_M_S2  # under one metre of sea water
