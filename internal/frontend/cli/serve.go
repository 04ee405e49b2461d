package cli

import (
	"errors"
	"fmt"
	"net"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/dragoncross/dragoncross/internal/base/badinput"
	"github.com/dragoncross/dragoncross/internal/base/limits"
	"github.com/dragoncross/dragoncross/internal/frontend/console"
	"github.com/dragoncross/dragoncross/internal/frontend/explorer"
	"github.com/dragoncross/dragoncross/internal/frontend/hint"
)

func serveCommand(con *console.Console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Explore the curve in a browser",
		Long: `Serve the explorer and print its address: one page on which to turn the angle,
zoom to any contact and read the proved verdict. It loads nothing from elsewhere.
Ctrl-C stops the server.`,
		Example: `  dragoncross serve
  dragoncross serve --port 8080`,
		Aliases:    []string{"explore"},
		SuggestFor: strings.Fields("explorer server gui ui web browse open view start"),
	}
	port := addWhole(cmd, "port", 9580, 0, 65535, "the port to listen on; 0 takes any free one")
	host := cmd.Flags().String("host", "127.0.0.1",
		"listen on `ADDRESS`; anyone who can reach it may use the explorer")
	requestTime := flag[timeLimit]{
		name: "request-time", placeholder: "TIME",
		usage: "give up on a request after TIME; raise it on a slow machine",
		value: timeLimit(limits.RequestTime), text: limits.RequestTime.String(), claims: claimsNothing,
		parse: func(text string) (timeLimit, error) { return parseTimeLimit("request-time", text) },
	}.addTo(cmd)
	hint.Declare(cmd)

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		con.StopProgress() // a server only waits
		if *host == "" {
			return badinput.Errorf("--host is empty: give an address, such as 127.0.0.1")
		}
		address := net.JoinHostPort(*host, strconv.Itoa(*port))
		listener, err := net.Listen("tcp", address)
		if err != nil && !cmd.Flags().Changed("port") {
			listener, err = net.Listen("tcp", net.JoinHostPort(*host, "0"))
		}
		if err != nil {
			if call, ok := errors.AsType[*os.SyscallError](err); ok {
				err = call.Err
			}
			return badinput.Errorf("cannot listen on %s: %w; choose another --port or --host",
				badinput.Quote(address), err)
		}
		defer listener.Close()

		shown := *listener.Addr().(*net.TCPAddr)
		if shown.IP.IsUnspecified() {
			shown.IP = net.IPv4(127, 0, 0, 1)
		}
		fmt.Fprintf(con.Out, "http://%s/\n", &shown)
		if err := con.Flush(); err != nil {
			return err
		}
		fmt.Fprintln(con.Err, "Open that address in a browser. Ctrl-C stops the server.")
		server := explorer.Server{Name: *host, RequestTime: time.Duration(*requestTime)}
		return server.Serve(cmd.Context(), listener)
	}
	return cmd
}
