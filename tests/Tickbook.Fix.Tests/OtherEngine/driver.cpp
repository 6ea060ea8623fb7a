// A client on the C++ QuickFIX, which shares no code with the venue's engine. It takes commands on standard input, and prints
// each message that passed the engine's checks ("in ...") and each session message that the engine sends ("out ...").
#include <quickfix/Application.h>
#include <quickfix/MessageStore.h>
#include <quickfix/Session.h>
#include <quickfix/SessionSettings.h>
#include <quickfix/ThreadedSocketInitiator.h>

#include <algorithm>
#include <cstdio>
#include <iostream>
#include <unistd.h>

namespace {

void print(const char* way, const FIX::Message& message) {
  std::string text = message.toString();
  std::replace(text.begin(), text.end(), '\001', '|');
  std::printf("%s %s\n", way, text.c_str());
  std::fflush(stdout);
}

struct Printer : FIX::NullApplication {
  void toAdmin(FIX::Message& message, const FIX::SessionID&) override { print("out", message); }
  void fromAdmin(const FIX::Message& message, const FIX::SessionID&) noexcept override { print("in", message); }
  void fromApp(const FIX::Message& message, const FIX::SessionID&) noexcept override { print("in", message); }
  void onLogon(const FIX::SessionID&) override { std::puts("ready"), std::fflush(stdout); }
};

}  // namespace

int main(int, char** arguments) {
  FIX::SessionSettings settings(arguments[1]);
  FIX::SessionID id = *settings.getSessions().begin();
  FIX::DataDictionary dictionary(settings.get(id).getString("DataDictionary"));
  Printer printer;
  FIX::MemoryStoreFactory store;
  FIX::ThreadedSocketInitiator initiator(printer, store, settings);
  initiator.start();

  for (std::string line; std::getline(std::cin, line);) {
    FIX::Session* session = FIX::Session::lookupSession(id);
    if (line == "forget") {
      session->setNextTargetMsgSeqNum(1);
    } else {
      std::replace(line.begin(), line.end(), '|', '\001');
      FIX::Message message("8=FIX.4.4\0019=0\00135=" + line + "\00110=000\001", dictionary, false);
      session->send(message);
    }
  }
  _exit(0);
}
