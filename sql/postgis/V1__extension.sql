-- An administrator has usually added it already, which is no cause for a warning.
SET LOCAL client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS postgis;
