"""A client that talks to the server as a browser's tab does, at a fraction of its cost."""

import json

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.sync.client import connect


class Client:
    def __init__(self, url, page="", query=""):
        address = url.replace("http", "ws") + "_stcore/stream"
        self.opening = connect(address, subprotocols=["streamlit"], max_size=None, proxy=None)
        self.page, self.query = page, query
        self.title, self.faults, self.components = "", [], {}

    def __enter__(self):
        self.socket = self.opening.__enter__()
        return self

    def __exit__(self, *cause):
        self.opening.__exit__(*cause)

    def run(self, **call):
        """Runs the page, or makes a call as the courier. Keeps what each component is sent."""
        message = BackMsg()
        rerun = message.rerun_script
        rerun.page_name, rerun.query_string = self.page, self.query
        if call:
            widget, rerun.fragment_id, _ = self.components["cclex_courier"]
            rerun.widget_states.widgets.add(id=widget, json_value=json.dumps({"call": call}))
        self.socket.send(message.SerializeToString())
        while not (reply := ForwardMsg.FromString(self.socket.recv(120))).HasField(
            "script_finished"
        ):
            self.title = reply.page_config_changed.title or self.title
            element = reply.delta.new_element
            if element.HasField("exception") or reply.HasField("page_not_found"):
                self.faults.append(str(reply))
            elif element.HasField("bidi_component"):
                part = element.bidi_component
                sent = json.loads(part.json or part.mixed.json)
                self.components[part.component_name] = part.id, reply.delta.fragment_id, sent
        return self

    def data(self, name):
        return self.components[f"cclex_{name}"][2]
