// Starts a program from a parent of this name, as a double click does.
#include <process.h>
int main(int argc, char **argv) { return _spawnv(_P_WAIT, argv[1], (const char *const *)argv + 1); }
